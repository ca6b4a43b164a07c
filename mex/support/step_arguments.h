/* The tables of a step cross a gateway as separate arguments, in the order of
 * step_arrays.m, because Octave copies a whole struct when C touches one field. */
#ifndef GW_STEP_ARGUMENTS_H
#define GW_STEP_ARGUMENTS_H

#include "gateway.h"
#include "node_step.h"

enum { GW_STEP_ARGUMENTS = 9 };

pr_node_step gw_node_step(const mxArray *const arguments[]);

/* A matrix of `rows` rows and any number of columns. */
const double *gw_columns(const mxArray *array, const char *name, size_t rows, size_t *columns);

/* The risks of at least one alpha-function of the time after the step. */
const double *gw_next_risk(const mxArray *array, const pr_node_step *step, size_t *alphas);

#endif
