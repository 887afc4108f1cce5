/**
 * The starter pack that a site makes for itself, once. {@code Syllabus} lists its stages, and {@code CourseJob} makes it.
 *
 * <p>Tables: course.
 */
package io.quasigrid.site.pack.course;
