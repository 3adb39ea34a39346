format: 1
id: iso-6336-2006
title: ISO 6336:2006
summary: >-
  The 2006 edition with its corrigendum of 2008, and the tolerances of ISO 1328-1:1995. It differs from the 2019 edition
  mainly for helical gears, and in the root form of a ring, which it rates more favourably.
extends: [iso-6336]
files: [size-bands.yaml, tolerances.yaml, factors.yaml, ring-root.yaml, sheets.yaml]
