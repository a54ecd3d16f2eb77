from django.urls import path

from projects.courses import views

urlpatterns = [
    path("courses/", views.course_list, name="courses"),
    path("courses/new/", views.new_course, name="course_new"),
    path("courses/<uuid:course_id>/", views.course, name="course"),
]
