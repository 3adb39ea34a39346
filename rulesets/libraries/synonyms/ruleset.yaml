format: 1
id: synonyms
kind: library
title: Usual symbols and words for the inputs
files: [keys.yaml, title-block.yaml, misplaced-keys.yaml, types-of-gear.yaml, machines.yaml, materials.yaml,
  manufacture.yaml, oil.yaml, units.yaml, methods.yaml, headings.yaml, factor-headings.yaml]
