"""The page of any import: upload, preview, then all or nothing."""

import json
from collections.abc import Callable
from typing import Any, TypeVar

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from projects.spreadsheets import LARGEST_TABLE, Cells, Preview, TableError
from projects.spreadsheets.reading import read_table, tidy

Entry = TypeVar("Entry")


class TableForm(forms.Form):
    file = forms.FileField(label=_("CSV or XLSX file"), widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}))


def import_page(
    request: HttpRequest,
    template: str,
    context: dict[str, Any],
    interpret: Callable[[Cells], Preview[Entry]],
    apply: Callable[[list[Entry]], HttpResponse],
) -> HttpResponse:
    """The preview carries the cells back in a hidden field, and they are checked again on confirmation."""
    form = TableForm(request.POST, request.FILES) if request.method == "POST" else TableForm()
    confirmed = _carried(request.POST.get("cells", ""))
    if confirmed is not None or form.is_valid():
        try:
            cells = (
                read_table(form.cleaned_data["file"].read(LARGEST_TABLE + 1)) if confirmed is None else tidy(confirmed)
            )
            preview = interpret(cells)
        except TableError as error:
            form.errors["file"] = form.error_class([str(error)])
        else:
            if confirmed is not None and not preview.bad_rows:
                return apply(preview.entries)
            form = TableForm()
            context = context | {"preview": preview, "cells": json.dumps(cells, ensure_ascii=False)}
    return render(request, template, context | {"form": form})


def _carried(posted: str) -> Cells | None:
    try:
        cells = json.loads(posted)
    except (ValueError, RecursionError):
        return None
    rows_of_text = isinstance(cells, list) and all(
        isinstance(row, list) and all(isinstance(cell, str) for cell in row) for row in cells
    )
    return cells if rows_of_text else None
