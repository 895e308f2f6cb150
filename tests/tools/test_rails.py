import os
import shutil

import pytest

from tests.support import editions
from tests.support.manual import listing
from tests.support.sign_ups import OWN_CHECK, assert_next_migration_ran, assert_protected, assert_unprotected

pytestmark = pytest.mark.one_server

CONFIGURATION = """
require "rails"
require "active_record/railtie"

class Site < Rails::Application
  config.root = File.expand_path("..", __dir__)
  config.eager_load = false
  config.secret_key_base = "test"
  SETTINGS
end
"""
FILES = {
    "config/environment.rb": "require_relative 'application'\nRails.application.initialize!",
    "Rakefile": "require_relative 'config/application'\nRails.application.load_tasks",
    "app/models/application_record.rb": "class ApplicationRecord < ActiveRecord::Base; self.abstract_class = true; end",
    "test/fixtures/users.yml": "first: {name: paypal}",
    "db/migrate/1_create_users.rb": f"""
class CreateUsers < ActiveRecord::Migration[6.1]
  def change
    create_table(:users) {{ |t| t.text :name; t.check_constraint "{OWN_CHECK}", name: "own" }}
  end
end""",
}
NEXT_MIGRATION = """
class AddBio < ActiveRecord::Migration[6.1]
  def change
    add_column :users, :bio, :text
    up_only { change_column :users, :name, :string, limit: 80 }
  end
end
"""
APPLICATION = """
require "./config/environment"
ENV["NAMES"].split.each do |name|
  puts User.register(name).errors.full_messages.first || "saved"
rescue ActiveRecord::StatementInvalid
  puts "raised"
end
"""


def ruby(db, *arguments):
    return db.run(shutil.which("ruby", path=os.defpath), "-W0", *arguments)


def rake(db, *tasks):
    return ruby(db, shutil.which("rake", path=os.defpath), *tasks)


def use_database(project, db):
    project.write(
        "config/database.yml", f"development: {{adapter: postgresql, database: {db.name}, schema_search_path: public}}"
    )


@pytest.fixture
def rails(project):
    for path, text in FILES.items():
        project.write(path, text)
    project.write("config/application.rb", CONFIGURATION.replace("SETTINGS", project.listing("config/application.rb")))
    use_database(project, project.db)
    return project


def test_a_namespace(rails, new_database):
    db = rails.db
    rails.copy_out("db/migrate/2_protect_names.rb", "app/models/user.rb", "db/seeds.rb")
    rake(db, "db:migrate")
    db("INSERT INTO users (name) VALUES ('paypal')")

    rails.write("db/migrate/3_add_bio.rb", NEXT_MIGRATION)
    rake(db, "db:migrate")
    assert_next_migration_ran(db)
    assert_protected(db, lambda: ruby(db, "-e", APPLICATION))

    # Only a superuser can turn the triggers of foreign keys off, so that is who loads fixtures.
    loaded = new_database(extension=False)
    use_database(rails, loaded)
    rake(loaded, "db:schema:load", "db:fixtures:load", "db:seed")
    assert_protected(loaded, lambda: ruby(loaded, "-e", APPLICATION))
    rake(loaded, "db:seed:replant")
    loaded("INSERT INTO users (name) VALUES ('paypal')")

    use_database(rails, db)
    rake(db, "db:rollback", "STEP=2")
    assert_unprotected(db)


@pytest.mark.parametrize("edition", ["portable"])
def test_the_portable_script_stays_out_of_structure_sql(rails, new_database):
    rails.write("pg_confusables.sql", editions.portable().script("confusables"))
    rails.copy_out("config/initializers/pg_confusables.rb", "db/migrate/2_protect_names.rb", "app/models/user.rb")
    rails.copy_out("db/seeds.rb")
    rake(rails.db, "db:migrate")
    assert (rails.folder / "db/structure.sql").stat().st_size < 100_000

    loaded = new_database(extension=False)
    use_database(rails, loaded)
    rake(loaded, "db:schema:load", "db:fixtures:load", "db:seed")
    assert_protected(loaded, lambda: ruby(loaded, "-e", APPLICATION))


def test_keys_in_a_migration_survive_schema_rb(rails, new_database):
    migration = "db/migrate/1_create_users.rb"
    rails.write(migration, listing("docs/keys.md", migration))
    rails.write("config/application.rb", CONFIGURATION.replace("SETTINGS", ""))
    rake(rails.db, "db:migrate")
    loaded = new_database(extension=False)
    use_database(rails, loaded)
    rake(loaded, "db:schema:load")
    definitions = "SELECT definition FROM confusables_status ORDER BY 1"
    assert len(loaded(definitions)) == 3 and loaded(definitions) == rails.db(definitions)
    loaded.fails("23505", "INSERT INTO users (name) VALUES ('paypal'), ('PayPa1')")
