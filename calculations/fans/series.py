"""Resistance of series boilers from tables 3.3 and 3.4, or from a data sheet."""

from calculations.catalogues import name_of
from calculations.fans.catalogue import losses_of
from calculations.fans.inputs import FansInputs
from calculations.fans.losses import Element, at_load
from calculations.fans.surfaces import boiler_surfaces, gas_side
from calculations.i18n import _
from calculations.sheet import InputError, Origin, Quantity, Sheet, Term
from calculations.sources import PLANT, cite_table
from calculations.steps import Earlier

BANK = Term("bank", "Pa", _("Δh_bank^nom | Resistance of the boiler bank at rated load"))
DUCTS = Term("ducts", "Pa", _("Δh_duct^nom | Resistance of the boiler's ducts at rated load"))

_BOILER = _("The boiler with its ducts")
_TAIL = ("economizer", "cast_iron_economizer", "air_heater")


def table_row(inputs: FansInputs) -> dict[str, str] | None:
    if inputs.method != "table":
        return None
    return losses_of(inputs.model, inputs.fuel_kind, inputs.rank if inputs.fuel_kind == "solid" else "")


def origin_of(row: dict[str, str]) -> Origin:
    return cite_table(PLANT, row["table"])


def gas_elements(sheet: Sheet, inputs: FansInputs, earlier: Earlier) -> list[Element]:
    scope, row = sheet.scope("boiler"), table_row(inputs)
    if inputs.gas_resistance is not None or row is None or not row["bank"]:
        if inputs.gas_resistance is None and row is not None and row["table"] == "3.3":
            text = _(
                "The table gives one figure for the bank and a larger one for the ducts. The larger one is taken as "
                "the whole gas path of the boiler, bank and economizer included; confirm it by the data sheet."
            )
            sheet.say(text)
        rated = _rated(scope, inputs, "gas", inputs.gas_resistance)
        return [Element(_BOILER, scope, at_load(scope, rated, inputs.load_ratio), dusty=True)]
    _introduce(scope, row)
    parts = scope.value(BANK, float(row["bank"]), origin_of(row)) + scope.value(
        DUCTS, float(row["gas"]), origin_of(row)
    )
    elements = [Element(_BOILER, scope, at_load(scope, parts, inputs.load_ratio), dusty=True)]
    tail = [(number, tubes) for number, tubes in enumerate(boiler_surfaces(earlier), 1) if tubes.kind in _TAIL]
    sheet.say(
        _("The table leaves out the surfaces behind the bank, so they are calculated.")
        if tail
        else _("The table leaves out any economizer or air heater; one is counted only if listed in the flue.")
    )
    return elements + [gas_side(sheet.scope("surfaces", number), tubes, None) for number, tubes in tail]


def air_element(sheet: Sheet, inputs: FansInputs) -> Element:
    scope = sheet.scope("boiler")
    return Element(
        _BOILER, scope, at_load(scope, _rated(scope, inputs, "air", inputs.air_resistance), inputs.load_ratio)
    )


def _introduce(sheet: Sheet, row: dict[str, str]) -> None:
    text = _(
        "The resistance is that of the series boiler {name}, scaled with the square of the load.", name=name_of(row)
    )
    sheet.say(text)


def _rated(sheet: Sheet, inputs: FansInputs, path: str, typed: Quantity | None) -> Quantity:
    if typed is not None:
        sheet.say(_("The resistance at rated load is given, and is scaled with the square of the load."))
        return typed
    row = table_row(inputs)
    if row is None:
        text = _(
            "The tables do not list this boiler on this fuel. Enter the resistance from its data sheet, or calculate "
            "element by element."
        )
        raise InputError(inputs.key(f"{path}_resistance"), text)
    _introduce(sheet, row)
    term = Term("rated_loss", "Pa", FansInputs.fields[f"{path}_resistance"].label)
    return sheet.value(term, float(row[path]), origin_of(row))
