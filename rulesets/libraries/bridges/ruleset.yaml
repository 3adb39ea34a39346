format: 1
id: bridges
kind: library
title: Bridges between the methods' terms
summary: >-
  A method that finds its own term for accuracy, mounting or load unstated takes it from another's, and lists that as an
  assumption. A method that extends this library defines `A_taken`, its own accuracy as an ISO grade.
extends: [inputs]
uses: [geometry]
files: [accuracy.yaml, roughness.yaml, mounting.yaml, modifications.yaml, duty.yaml, contact.yaml, rack.yaml,
  train.yaml, planetary.yaml, alternatives.yaml,
  provisional.yaml]
