package dev.genkan.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.util.StringJoiner;

/** The two ways in which a browser posts a form. */
final class FormBodies {
    private static final String BOUNDARY = "genkan-7f3a9c51e0b84d26";
    static final String URL_ENCODED = "application/x-www-form-urlencoded";
    static final String MULTIPART = "multipart/form-data; boundary=" + BOUNDARY;

    private FormBodies() {}

    static String urlEncoded(String... nameValuePairs) {
        StringJoiner body = new StringJoiner("&");
        for (int i = 0; i < nameValuePairs.length; i += 2) {
            body.add(URLEncoder.encode(nameValuePairs[i], UTF_8) + "="
                    + URLEncoder.encode(nameValuePairs[i + 1], UTF_8));
        }
        return body.toString();
    }

    static byte[] multipart(String fileName, byte[] content, String... nameValuePairs) {
        String part = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=";
        StringBuilder head = new StringBuilder();
        for (int i = 0; i < nameValuePairs.length; i += 2) {
            head.append(part + "\"" + nameValuePairs[i] + "\"\r\n\r\n" + nameValuePairs[i + 1] + "\r\n");
        }
        head.append(part + "\"file\"; filename=\"" + fileName + "\"\r\nContent-Type: application/octet-stream\r\n\r\n");
        ByteArrayOutputStream body = new ByteArrayOutputStream(content.length + 1024);
        body.writeBytes(head.toString().getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }
}
