format: 1
id: sliding-contact
kind: library
title: What governs the friction of a mesh
summary: >-
  The roughness, curvature, rolling speed and partial contact ratios from which friction and its heat follow. A method
  that extends this library defines `R_a_usual`, the roughness of a flank for which none is stated.
extends: [oil]
uses: [geometry]
files: [contact.yaml, loss-factor.yaml, planetary.yaml]

scope:
  - when: tooth_system != "composite"
    else: Only involute teeth are covered, and mesh.tooth_system is composite.
