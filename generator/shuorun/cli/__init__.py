"""The `shuorun` command."""

import gc
from importlib import import_module

import click

from shuorun import __version__
from shuorun.errors import ShuorunError

# Each command's module is imported on demand, so that `shuorun date` does not wait for pandas.
_MODULES = {
    "build": "build",
    "serve": "serve",
    "export": "export",
    "date": "date",
    "compute": "compute",
    "derive": "derive",
    "extract-annals": "annals",
    "baseline": "baseline",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        module = import_module(f"shuorun.cli.{_MODULES[cmd_name]}")
        command: click.Command = getattr(module, cmd_name.replace("-", "_"))
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except ShuorunError as error:
            raise click.ClickException(str(error)) from None
        except BrokenPipeError:
            # click ends quietly when a reader such as `head` has had enough.
            raise
        except OSError as error:
            raise click.ClickException(
                ": ".join(map(str, filter(None, (error.filename, error.strerror))))
            ) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="shuorun")
def main() -> None:
    """A critical edition of the Chinese calendar (朔閏表)."""
    # A build keeps millions of objects to its end, which the collector would keep rescanning.
    gc.set_threshold(200_000, 50, 1000)
