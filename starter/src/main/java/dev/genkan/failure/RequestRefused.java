package dev.genkan.failure;

/**
 * Published when a request is answered with 403.
 *
 * @param code the refusal's code
 * @param request method and path
 */
public record RequestRefused(String code, String request) {}
