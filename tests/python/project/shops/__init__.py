NAMESPACE = """Shops' "names\""""


class Router:
    def db_for_write(self, model, **hints):
        return "shops" if model._meta.app_label == "shops" else None

    db_for_read = db_for_write

    def allow_migrate(self, db, app_label, **hints):
        return (db == "shops") == (app_label == "shops")
