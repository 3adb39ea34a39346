"""Links rulesets: merges their files, resolves every name, and joins them into one program."""
