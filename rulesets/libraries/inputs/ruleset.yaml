format: 1
id: inputs
kind: library
title: The keys of a gear design
extends: [sources, roles]
members: {pinion: 1, gear: 2}
files: [mesh.yaml, teeth.yaml, thickness.yaml, modifications.yaml, material.yaml, accuracy.yaml, duty.yaml,
  lubricant.yaml, mounting.yaml, not-assessed.yaml]

forms:
  bevel: {title: a straight bevel pair, when: {mesh_type: bevel}}
  worm: {title: a worm pair, when: {mesh_type: worm}, members: {pinion: worm, gear: wheel}}
  rack: {title: a rack and pinion, when: {rack: true}, members: {gear: rack}}
  internal: {title: an internal pair, when: {internal: true}, members: {gear: ring}}
  external: {title: an external spur or helical pair}
