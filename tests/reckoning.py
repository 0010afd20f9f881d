"""Small readers of a procedure's output, shared by the engine's tests."""

from shuorun.engine.days import day_cycle
from shuorun.files.locations import DATA
from shuorun.files.tables import read_cells


def case_rows(name):
    return list(read_cells(DATA / "cases" / name).values())


def cycle_time(moment):
    """A moment as the papers print it: days into the cycle of sixty, with 甲子 as 0."""
    return day_cycle(moment.jdn) + moment.fraction


def months_of(procedure, year):
    """The months of a year that begins with the 寅 month."""
    return [month for month in (*procedure.months(year), *procedure.months(year + 1)) if month.year == year]


def find_month(procedure, year, number, leap=False):
    return next(month for month in months_of(procedure, year) if (month.number, month.leap) == (number, leap))


def steps_of(procedure, month):
    return {step.name: step for step in procedure.working(month.solstice_year, month.place)}
