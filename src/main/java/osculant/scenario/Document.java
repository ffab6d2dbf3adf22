package osculant.scenario;

/** What a scenario file holds. */
public record Document(Scenario scenario, View view) {}
