"""The administrator's page of people."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.cache import never_cache

from projects.access import administrator
from projects.accounts.resets import link_page
from projects.models import User

_SHOWN = 100


def people(request: HttpRequest) -> HttpResponse:
    administrator(request)
    query = request.GET.get("q", "").strip()
    # In Python, because SQLite ignores case only in Latin letters.
    found = [
        user
        for user in User.objects.order_by("-is_instructor", "username")
        if query.casefold() in f"{user.username} {user.full_name}".casefold()
    ]
    context = {"people": found[:_SHOWN], "more": len(found[_SHOWN:]), "query": query}
    return render(request, "accounts/people.html", context)


@never_cache
def person(request: HttpRequest, user_id: int) -> HttpResponse:
    administrator(request)
    user, action = get_object_or_404(User, pk=user_id), request.POST.get("action")
    back = f"{reverse('people')}?{urlencode({'q': user.username})}"
    if action == "reset":
        return link_page(request, user, back)
    if action in ("appoint", "dismiss"):
        user.is_instructor = action == "appoint"
        user.save(update_fields=["is_instructor"])
    return redirect(back)
