from django.contrib import admin
from django.urls import path

from accounts import views

urlpatterns = [
    path("", views.sign_up, name="sign_up"),
    path("rename/", views.rename, name="rename"),
    path("admin/", admin.site.urls),
]
