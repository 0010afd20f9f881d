// Building the page. Strings become text nodes, so nothing that a reader types is ever markup.

export const SITE_ROOT = new URL("../../", import.meta.url);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter(Boolean));
  return node;
}

export function link(url, ...children) {
  return element("a", { href: new URL(url, SITE_ROOT) }, ...children);
}

export function withQuery(url, query) {
  // Encoding with URLSearchParams never throws, even on half a surrogate pair.
  return `${url}?${new URLSearchParams({ q: query })}`;
}

export function queryInAddress() {
  return new URLSearchParams(location.search).get("q") ?? "";
}

export function keepInAddress(query) {
  const address = new URL(location);
  if (query) address.searchParams.set("q", query);
  else address.searchParams.delete("q");
  if (address.href !== location.href) history.replaceState(history.state, "", address);
}

const files = new Map();

/** A file of look-up data, fetched once. After a failure the next call tries again. */
export function loadData(name) {
  if (!files.has(name)) {
    const loading = fetch(new URL(`assets/lookup-data/${name}`, SITE_ROOT)).then((response) => {
      if (!response.ok) throw new Error(`${name}: ${response.status}`);
      return response.json();
    });
    loading.catch(() => files.delete(name));
    files.set(name, loading);
  }
  return files.get(name);
}

export const LOAD_FAILED = "資料未能載入。請檢查網路連線，再試一次。";
