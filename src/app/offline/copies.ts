import { FILE_LIST, type Build } from "./protocol";

/**
 * The site's offline copies: a cache for each build. A copy gets its page last, so one that has a
 * page is whole. Sites under different paths of one origin keep apart.
 */
export class Copies {
  private readonly prefix: string;

  constructor(private readonly site: string) {
    this.prefix = `shuffleboard.v1 ${site} `;
  }

  /** The page of the newest whole copy. */
  async page(): Promise<Response | undefined> {
    for (const cacheName of (await this.names()).toReversed()) {
      const page = await caches.match(this.site, { cacheName });
      if (page) return page;
    }
  }

  file(url: string): Promise<Response | undefined> {
    return caches.match(url, { ignoreVary: true });
  }

  /** Copies the build that the host has now, and gives the copy's name. Throws if any of it is missing. */
  async update(): Promise<string> {
    const build = (await (await this.fresh(FILE_LIST)).json()) as Build;
    const cacheName = this.prefix + build.id;
    if (await caches.match(this.site, { cacheName })) return cacheName;

    const page = await this.fresh("");
    if (!(await page.clone().text()).includes(build.entry))
      throw new Error("The host is between two builds.");
    const cache = await caches.open(cacheName);
    for (const name of build.files) {
      const url = this.site + name;
      const file = (await this.file(url)) ?? (await fetch(url));
      // Some hosts answer for a missing file with the page.
      if (!file.ok || file.headers.get("Content-Type")?.includes("text/html"))
        throw new Error(`The host has no ${name}.`);
      await cache.put(url, file);
    }
    await cache.put(this.site, page);
    return cacheName;
  }

  async removeAllBut(kept: string): Promise<void> {
    for (const name of await this.names())
      if (name !== kept) await caches.delete(name);
  }

  /** Oldest first. */
  private async names(): Promise<string[]> {
    return (await caches.keys()).filter((name) => name.startsWith(this.prefix));
  }

  private async fresh(name: string): Promise<Response> {
    const response = await fetch(this.site + name, { cache: "no-cache" });
    if (!response.ok) throw new Error(`The host answered ${response.status}.`);
    return response;
  }
}
