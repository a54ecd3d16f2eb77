"""Shows the engine's texts, symbols and numbers in the reader's language."""

from django import template
from django.utils.safestring import SafeString

from calculations.sheet import Quantity, Term
from calculations.sheet.precision import printed
from calculations.sheet.units import unit_text
from projects.note.screen import rule_html, symbol_html, words_html
from projects.rendering import language, say

register = template.Library()
register.filter("plain", say)


@register.filter
def words(text: object) -> SafeString:
    return words_html(text, language())


@register.filter
def symbol(named: Quantity | Term) -> SafeString:
    return symbol_html(named.symbol(language()))


@register.filter
def number(quantity: Quantity) -> str:
    return printed(quantity).text(language())


@register.filter
def unit(code: str) -> str:
    return unit_text(code, language())


@register.filter
def in_symbols(quantity: Quantity) -> SafeString:
    return rule_html(quantity, language())
