package dev.genkan.plan;

/**
 * Something that a plan includes or not. Keep yours in constants. Its name is the text {@code plan.feature.<id>}.
 *
 * @param id such as {@code upload_video}
 */
public record Feature(String id) {}
