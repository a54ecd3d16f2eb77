from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from projects.access import taught_course, user_of
from projects.courses.forms import CourseForm, JoinForm
from projects.models import Course, Enrollment, Submission
from projects.review.submitting import listed


def course_list(request: HttpRequest) -> HttpResponse:
    user, form = user_of(request), JoinForm(request.POST or None)
    if form.is_valid():
        joined = form.cleaned_data["code"]
        Enrollment.objects.get_or_create(course=joined, student=user)
        messages.success(request, _("You have joined “%(course)s”.") % {"course": joined})
        return redirect("courses")
    context = {
        "form": form,
        "taught": user.taught_courses.all(),
        "joined": Course.objects.filter(enrollments__student=user),
        "submissions": listed(Submission.objects.filter(project__owner=user)),
    }
    return render(request, "courses/list.html", context)


@transaction.atomic
def new_course(request: HttpRequest) -> HttpResponse:
    user, form = user_of(request), CourseForm(request.POST or None)
    if not user.is_instructor:
        raise Http404
    if form.is_valid():
        created = form.save()
        created.instructors.add(user)
        created.assignments.create(title=created.title)
        return redirect(created)
    return render(request, "courses/new.html", {"form": form})


def course(request: HttpRequest, course_id: UUID) -> HttpResponse:
    taught = taught_course(request, course_id)
    submissions = listed(Submission.objects.filter(assignment__course=taught))
    return render(request, "courses/course.html", {"course": taught, "submissions": submissions})
