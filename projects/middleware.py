from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse, HttpResponseBase


def is_htmx(request: HttpRequest) -> bool:
    return bool(getattr(request, "htmx", False))


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    """Every view needs a signed-in user unless it says otherwise."""

    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., HttpResponseBase]) -> Any:
        # A redirect would throw away what is typed on the page; the script offers a sign-in in another tab.
        return HttpResponse(status=401) if is_htmx(request) else super().handle_no_permission(request, view_func)
