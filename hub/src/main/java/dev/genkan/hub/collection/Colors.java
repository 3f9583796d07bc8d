package dev.genkan.hub.collection;

/** Colours that people choose. An import may bring any text, so what is shown is checked again. */
public final class Colors {
    public static final String HEX_OR_NONE = "(#[0-9a-fA-F]{6})?";

    private Colors() {}

    public static boolean isHex(String color) {
        return !color.isEmpty() && color.matches(HEX_OR_NONE);
    }

    /** Black or white, whichever can be read on it. */
    public static String inkOn(String hex) {
        int rgb = Integer.parseInt(hex.substring(1), 16);
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb) > 0.25 ? "#000" : "#fff";
    }

    private static double linear(int channel) {
        return Math.pow((channel & 0xFF) / 255.0, 2.2);
    }
}
