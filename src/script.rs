//! What `cargo pgrx install` would not install otherwise.

// `make release` names the newest script here.
pgrx::extension_sql_file!("../sql/releases/pg_confusables--0.4.0.sql", name = "script", bootstrap);

sql_functions! {
    fn migration_script() {
        Ok(include_str!("../sql/migrate.sql"))
    }
}
