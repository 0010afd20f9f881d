"""Options that several commands share."""

from pathlib import Path

import click

from shuorun.files.locations import DATA


class YearRange(click.ParamType[range]):
    name = "A:B"

    def convert(self, value: object, param: click.Parameter | None, ctx: click.Context | None) -> range:
        first, colon, last = str(value).replace("−", "-").replace("：", ":").partition(":")
        try:
            years = range(int(first), int(last if colon else first) + 1)
        except ValueError:
            self.fail(f"“{value}” is not two years such as 1134:1136 or -103:-100 (0 is 1 BCE)", param, ctx)
        if not years:
            self.fail(f"{first} is later than {last}", param, ctx)
        return years


data_option = click.option(
    "--data",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    default=DATA,
    help="A data folder of your own, laid out as the project's data/.",
)
years_option = click.option(
    "--years", type=YearRange(), help="Only these years, astronomical and inclusive, as in 1134:1136."
)
