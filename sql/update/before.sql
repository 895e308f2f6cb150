-- What the update script cannot work out by itself. It runs first; an after.sql would run last.
ALTER TYPE @extschema@.skeleton_form ADD VALUE 'loose';
