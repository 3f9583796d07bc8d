package dev.genkan.test;

import java.util.List;

/** The user that a test asks for. An empty username is a new account, and an empty plan the lowest. */
record Persona(String username, List<String> roles, List<String> permissions, String plan) {}
