// What the browser keeps. The keys are a stored format: students' answers are found by them.

/** The browser's storage may be missing, refused or full. What it does not take lasts with the page. */
class Store {
  private readonly refused = new Map<string, string>();

  constructor(private readonly storage: () => Storage) {}

  get(key: string): string | undefined {
    try {
      return this.refused.get(key) ?? this.storage().getItem(`abelian/${key}`) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Says whether the browser has kept it. */
  set(key: string, value: string): boolean {
    try {
      this.storage().setItem(`abelian/${key}`, value);
      this.refused.delete(key);
      return true;
    } catch {
      this.refused.set(key, value);
      return false;
    }
  }
}

/** For all tabs and later visits: `link`, `student`, `lessons/FILE` and `answers/FILE`. */
export const lasting = new Store(() => localStorage);

/** For this tab, across reloads. */
export const ofTab = new Store(() => sessionStorage);
