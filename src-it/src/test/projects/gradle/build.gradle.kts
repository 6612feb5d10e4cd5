plugins { java }

repositories {
    mavenLocal { content { includeGroup("dev.httpfiles") } }
    mavenCentral()
}

dependencies {
    testImplementation("dev.httpfiles:httpfiles-engine:0.1.0")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

tasks.test {
    useJUnitPlatform()
    systemProperties(providers.systemPropertiesPrefixedBy("httpfiles.").get())
}
