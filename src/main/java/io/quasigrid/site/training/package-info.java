/**
 * Getting better: lessons, drills, sprints and test preparation. This package holds what they share, which is a run
 * against the server's clock and the return of missed questions.
 */
package io.quasigrid.site.training;
