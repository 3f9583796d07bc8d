package dev.genkan.mail;

/** A mail that is written out and addressed. */
record Letter(String id, String to, String language, String subject, String text, String html) {
    @Override
    public String toString() {
        return id;
    }
}
