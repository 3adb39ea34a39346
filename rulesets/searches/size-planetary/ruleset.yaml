format: 1
id: size-planetary
kind: sizing
title: Planetary stage
summary: >-
  The teeth of sun, planet and ring are found for the ratio, without profile shift, and with them the module and the
  face width. The number of planets and the helix angle are kept.
extends: [sizing]
files: [search.yaml, teeth.yaml, dimensions.yaml]
