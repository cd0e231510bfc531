kind: table
name: R10
title: the R10 series of preferred numbers
source: ISO 3, from a public transcription
columns: {size: mm}
sizes: {column: size, say: the preferred size of the R10 series, decades: true}
rows:
  - [1.00]
  - [1.25]
  - [1.60]
  - [2.00]
  - [2.50]
  - [3.15]
  - [4.00]
  - [5.00]
  - [6.30]
  - [8.00]
