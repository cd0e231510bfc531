kind: table
name: module
title: the first-choice modules (ISO 54)
source: ISO 54, series I
columns: {size: mm}
sizes: {column: size, say: the standard module}
rows: [[1], [1.25], [1.5], [2], [2.5], [3], [4], [5], [6], [8], [10], [12], [16], [20], [25], [32], [40], [50]]
