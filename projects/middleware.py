from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render


def is_htmx(request: HttpRequest) -> bool:
    return bool(getattr(request, "htmx", False))


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    """Every view needs a signed-in user unless it says otherwise."""

    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., HttpResponseBase]) -> Any:
        # A redirect would throw away what is typed: offer a sign-in in another tab instead.
        if is_htmx(request):
            return HttpResponse(status=401)
        typed = [
            (name, value)
            for name in request.POST
            if "password" not in name and name != "csrfmiddlewaretoken"
            for value in request.POST.getlist(name)
        ]
        if typed and not request.FILES:
            return render(request, "accounts/signed_out.html", {"typed": typed}, status=401)
        return super().handle_no_permission(request, view_func)
