//! Gives `cargo pgrx install` the script that `make install` puts together: these files, in this order.

use pgrx::extension_sql_file;

extension_sql_file!("../sql/0.1.0/00_start.sql", bootstrap);
extension_sql_file!("../sql/0.1.0/01_version.sql", requires = ["00_start"]);
extension_sql_file!("../sql/0.1.0/02_skeleton.sql", requires = ["01_version"]);
extension_sql_file!("../sql/0.1.0/03_keys.sql", requires = ["02_skeleton"]);
extension_sql_file!("../sql/0.1.0/04_detection.sql", requires = ["03_keys"]);
extension_sql_file!("../sql/0.1.0/05_identifiers.sql", requires = ["04_detection"]);
extension_sql_file!("../sql/0.1.0/10_catalog.sql", requires = ["05_identifiers"]);
extension_sql_file!("../sql/0.1.0/11_running.sql", requires = ["10_catalog"]);
extension_sql_file!("../sql/0.1.0/12_steps.sql", requires = ["11_running"]);
extension_sql_file!("../sql/0.1.0/20_protection.sql", requires = ["12_steps"]);
extension_sql_file!("../sql/0.1.0/21_arguments.sql", requires = ["20_protection"]);
extension_sql_file!("../sql/0.1.0/22_audit.sql", requires = ["21_arguments"]);
extension_sql_file!("../sql/0.1.0/23_find.sql", requires = ["22_audit"]);
extension_sql_file!("../sql/0.1.0/24_grandfathering.sql", requires = ["23_find"]);
extension_sql_file!("../sql/0.1.0/25_protect.sql", requires = ["24_grandfathering"]);
extension_sql_file!("../sql/0.1.0/26_unprotect.sql", requires = ["25_protect"]);
extension_sql_file!("../sql/0.1.0/27_appeal.sql", requires = ["26_unprotect"]);
extension_sql_file!("../sql/0.1.0/30_definitions.sql", requires = ["27_appeal"]);
extension_sql_file!("../sql/0.1.0/31_uses.sql", requires = ["30_definitions"]);
extension_sql_file!("../sql/0.1.0/32_generated_columns.sql", requires = ["31_uses"]);
extension_sql_file!("../sql/0.1.0/33_report.sql", requires = ["32_generated_columns"]);
extension_sql_file!("../sql/0.1.0/34_migrate.sql", requires = ["33_report"]);
