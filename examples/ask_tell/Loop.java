import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Minimize (a - 1)^2 + (b - 2)^2 subject to a + b <= 2. With Java 17: java Loop.java */
public class Loop {
    static final String URL = System.getenv().getOrDefault("MADSERVE_URL", "http://127.0.0.1:8000");
    static final String KEY = System.getenv("MADSERVE_KEY");
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    static final String PROBLEM = """
            {"name": "java",
             "variables": [{"name": "a", "lower": -5, "upper": 5, "start": 0},
                           {"name": "b", "lower": -5, "upper": 5, "start": 0}],
             "outputs": ["OBJ", "PB"],
             "parameters": {"max_bb_eval": 40}}""";

    /** Your simulator goes here. An output of NaN reports a failure. */
    static double[] simulate(double[] x) {
        return new double[] {Math.pow(x[0] - 1, 2) + Math.pow(x[1] - 2, 2), x[0] + x[1] - 2};
    }

    public static void main(String[] arguments) throws Exception {
        String run = "/runs/" + field(call("/runs", PROBLEM), "id");
        String reply = call(run + "/ask", "{\"describe\": true}");
        // With its x, a result cannot land on another point, even after a backup is restored.
        boolean takesX = reply.contains("\"takes\":") && field(reply, "takes").contains("\"x\"");
        while (!field(reply, "status").equals("finished")) {
            if (field(reply, "status").equals("ready")) {
                double[] x = Arrays.stream(field(reply, "x").split(","))
                        .mapToDouble(Double::parseDouble).toArray();
                String point = field(reply, "id") + (takesX ? ", \"x\": " + Arrays.toString(x) : "");
                call(run + "/tell", "{\"results\": [{\"id\": %s, \"outputs\": %s}]}"
                        .formatted(point, Arrays.toString(simulate(x))));
            } else {
                Thread.sleep(1000);
            }
            reply = call(run + "/ask", "{}");
        }
        System.out.println("Best: " + field(call(run, null), "f"));
    }

    static String call(String path, String body) throws Exception {
        var request = HttpRequest.newBuilder(URI.create(URL + "/v1" + path));
        if (KEY != null) request.header("Authorization", "Bearer " + KEY);
        if (body != null) request.POST(HttpRequest.BodyPublishers.ofString(body));
        var response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) throw new IllegalStateException(response.body());
        return response.body();
    }

    /** The first field of this name. The JDK reads no JSON: in your program, use a library. */
    static String field(String json, String name) {
        var found = Pattern.compile("\"" + name + "\":(?:\\[([^]]*)|\"?([^\",}]*))").matcher(json);
        if (!found.find()) throw new IllegalStateException("No " + name + " in " + json);
        return found.group(1) != null ? found.group(1) : found.group(2);
    }
}
