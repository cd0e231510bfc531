kind: table
name: R20
title: the R20 series of preferred numbers
source: ISO 3, from a public transcription
columns: {size: mm}
sizes: {column: size, say: the preferred size of the R20 series, decades: true}
rows:
  - [1.00]
  - [1.12]
  - [1.25]
  - [1.40]
  - [1.60]
  - [1.80]
  - [2.00]
  - [2.24]
  - [2.50]
  - [2.80]
  - [3.15]
  - [3.55]
  - [4.00]
  - [4.50]
  - [5.00]
  - [5.60]
  - [6.30]
  - [7.10]
  - [8.00]
  - [9.00]
