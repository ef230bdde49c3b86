package org.bevsweep.inputs.table;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.bevsweep.inputs.InputException;
import org.bevsweep.inputs.Limits;

/** A user's text file, plain or gzipped, in Unicode or else in Windows-1252. */
public record FileText(Path file, Charset charset) {
    /** The encoding is judged by so many bytes. If they are all ASCII, the rest must be UTF-8. */
    static final int EXAMINED_BYTES = 8 << 20;

    /** ICU gives UTF-16 this confidence for any bytes at all. */
    private static final int NO_EVIDENCE = 10;

    /**
     * ICU recognises Unicode by its structure. Its other answers are guesses from the frequency of letters, which a table
     * of numbers does not support, so they are not used.
     */
    @SuppressWarnings("deprecation") // ICU has no other way to leave those out, and they would take most of the time.
    static FileText of(Path file) throws IOException {
        CharsetDetector detector = new CharsetDetector();
        for (String name : CharsetDetector.getAllDetectableCharsets()) {
            detector.setDetectableCharset(name, name.startsWith("UTF"));
        }
        try (InputStream in = FileBytes.open(file)) {
            String name = Arrays.stream(
                            detector.setText(in.readNBytes(EXAMINED_BYTES)).detectAll())
                    .filter(match -> match.getConfidence() > NO_EVIDENCE)
                    .map(CharsetMatch::getName)
                    .findFirst()
                    .orElse("windows-1252");
            return new FileText(file, Charset.forName(name));
        }
    }

    /** The characters after any byte-order mark. Reading fails at a byte that does not fit the encoding. */
    Reader open() throws IOException {
        InputStream unmarked = BOMInputStream.builder()
                .setInputStream(FileBytes.open(file))
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        return new InputStreamReader(unmarked, charset.newDecoder());
    }

    /** Up to so many characters from the start. */
    String start(int characters) throws IOException {
        try (Reader reader = open()) {
            StringWriter start = new StringWriter();
            IOUtils.copyLarge(reader, start, 0, characters);
            String text = start.toString();
            if (text.lastIndexOf('\0', 4096) >= 0) {
                throw new InputException(file, "this is not a text file", "Save it as text; a table as CSV or xlsx.");
            }
            return text;
        }
    }

    /** The whole of a short file, such as a configuration or a query. {@code kind} is a noun for it, with its article. */
    public static String read(Path file, String kind) {
        try {
            String text = of(file).start(Limits.CONFIGURATION_CHARACTERS + 1);
            if (text.length() > Limits.CONFIGURATION_CHARACTERS) {
                throw new InputException(
                        file,
                        "the file is above the limit of " + Limits.CONFIGURATION_CHARACTERS + " characters",
                        "Check that it is " + kind + ".");
            }
            return text;
        } catch (IOException e) {
            throw FileBytes.refusal(file, e);
        }
    }
}
