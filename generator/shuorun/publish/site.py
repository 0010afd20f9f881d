"""The build, from data to a finished site."""

import shutil
from pathlib import Path

from tqdm import tqdm

from shuorun import __version__
from shuorun.files.locations import CONTENT
from shuorun.publish.edition import Edition
from shuorun.publish.mkdocs_run import run_mkdocs, write_project
from shuorun.publish.output import staged_site
from shuorun.publish.pages import all_pages
from shuorun.publish.templating import Renderer
from shuorun.publish.urls import years_label


def build_site(edition: Edition, out: Path) -> None:
    with staged_site(out, edition.site_url) as project:
        write_markdown(edition, project)
        run_mkdocs(project)


def write_markdown(edition: Edition, project: Path) -> None:
    docs = project / "docs"
    shutil.copytree(CONTENT, docs, copy_function=shutil.copyfile)
    pages = list(all_pages(edition))
    renderer = Renderer(edition, {page.url for page in pages})
    for page in tqdm(pages, "Writing pages", unit="page", disable=None):
        folder = docs / page.url
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in {"index.md": renderer.markdown(page), **page.files}.items():
            (folder / name).write_text(text, encoding="utf-8", newline="")
    trial = years_label(edition.years[0], edition.years[-1]) if edition.partial else ""
    write_project(project, edition.site_url, {"edition": __version__, "trial": trial})
