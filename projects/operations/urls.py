from django.urls import path

from projects.operations import views

urlpatterns = [
    path("health/", views.health, name="health"),
    path("ready/", views.ready, name="ready"),
    path("queue/", views.queue_state, name="queue_state"),
]
