import com.adobe.epubcheck.api.EpubCheck;
import java.io.File;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Scanner;

/** For each path on standard input, prints the seconds that EPUBCheck takes in this one JVM. */
public class WarmJvm {
  public static void main(String[] unused) {
    PrintStream answers = System.out;
    System.setOut(System.err);
    Scanner paths = new Scanner(System.in);
    while (paths.hasNextLine()) {
      File book = new File(paths.nextLine());
      long start = System.nanoTime();
      new EpubCheck(book, new PrintWriter(Writer.nullWriter())).check();
      answers.println((System.nanoTime() - start) / 1e9);
    }
  }
}
