/**
 * What every other part of the site builds on: players, puzzles, attempts and hints, the daily and practice puzzles,
 * and how pages write dates, figures and plots. It uses no other group.
 */
package io.quasigrid.site.core;
