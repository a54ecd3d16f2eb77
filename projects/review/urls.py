from django.urls import path

from projects.review import submissions

urlpatterns = [
    path("projects/<uuid:project_id>/submit/", submissions.submit, name="submit"),
    path("submissions/<uuid:submission_id>/", submissions.submission, name="submission"),
    path("submissions/<uuid:submission_id>/status/", submissions.status, name="submission_status"),
    path("submissions/<uuid:submission_id>/pdf/", submissions.pdf, name="submission_pdf"),
]
