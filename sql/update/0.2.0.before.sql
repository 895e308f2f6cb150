ALTER TYPE @extschema@.skeleton_form ADD VALUE 'loose';
