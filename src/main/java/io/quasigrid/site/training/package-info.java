/** What drills, sprints and mock tests share: a run against the server's clock, and the return of missed questions. */
package io.quasigrid.site.training;
