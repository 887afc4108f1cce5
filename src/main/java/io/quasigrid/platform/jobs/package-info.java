/**
 * Runs background jobs on db-scheduler, shared among the nodes. A feature produces a {@code Job} bean, and queues work
 * with {@code Jobs.enqueue}. Tables: {@code scheduled_tasks} and {@code scheduled_short_tasks}.
 */
package io.quasigrid.platform.jobs;
