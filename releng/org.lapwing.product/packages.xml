<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes target/packages: an archive for each platform, the p2 repository, and this platform's own package. -->
<project>
  <import file="layout.xml"/>

  <property name="version" value="${unqualifiedVersion}"/>
  <property name="out" location="target/packages"/>
  <property name="work" location="target/packing"/>
  <!-- An archive that serves only one processor says which. -->
  <condition property="intel" value="-x86_64" else=""><istrue value="${lapwing.usualProcessors}"/></condition>
  <condition property="arm" value="-aarch64" else=""><istrue value="${lapwing.usualProcessors}"/></condition>

  <target name="packages" if="lapwing.packages">
    <delete dir="${work}"/>
    <mkdir dir="${out}"/>
    <antcall inheritRefs="true">
      <target name="javadoc"/>
      <target name="archives"/>
      <target name="native"/>
    </antcall>
  </target>

  <macrodef name="stage">
    <attribute name="platform"/>
    <sequential>
      <lay-out in="${work}/@{platform}" platform="@{platform}"/>
      <copy todir="${work}/@{platform}/sdk/javadoc"><fileset dir="${work}/javadoc"/></copy>
    </sequential>
  </macrodef>

  <macrodef name="tar-archive">
    <attribute name="platform"/>
    <attribute name="label"/>
    <sequential>
      <stage platform="@{platform}"/>
      <tar destfile="${out}/lapwing-${version}-@{label}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${work}/@{platform}" prefix="lapwing" excludes="lapwing **/*.cmd"/>
        <tarfileset dir="${work}/@{platform}" prefix="lapwing" includes="lapwing" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="javadoc">
    <javadoc destdir="${work}/javadoc" encoding="UTF-8" windowtitle="Lapwing API" failonerror="true"
        additionalparam="-quiet -Xdoclint:reference,syntax,html">
      <packageset dir="${lapwing.root}/bundles/org.lapwing.core/src" excludes="**/internal/**"/>
      <packageset dir="${lapwing.root}/bundles/org.lapwing.mechanics/src" excludes="**/internal/**"/>
      <packageset dir="${lapwing.root}/bundles/org.lapwing.conformance/src"/>
      <classpath location="${settings.localRepository}/org/jspecify/jspecify/1.0.0/jspecify-1.0.0.jar"/>
    </javadoc>
  </target>

  <target name="archives">
    <tar-archive platform="gtk.linux" label="linux${intel}"/>
    <tar-archive platform="cocoa.macosx" label="macos${arm}"/>
    <stage platform="win32.win32"/>
    <zip destfile="${out}/lapwing-${version}-windows${intel}.zip">
      <!-- With the shell script too, which is the one that Git for Windows finds. -->
      <zipfileset dir="${work}/win32.win32" prefix="lapwing"/>
    </zip>
    <zip destfile="${out}/lapwing-${version}-p2-repository.zip" basedir="target/repository"/>
  </target>

  <condition property="on.windows"><os family="windows"/></condition>
  <condition property="on.mac"><os family="mac"/></condition>

  <target name="for-windows" if="on.windows">
    <property name="image" value="lapwing"/>
    <property name="app" value="app"/>
    <property name="image.options" value="--win-console"/>
    <property name="package.options" value="--type msi --win-menu --win-per-user-install"/>
  </target>

  <target name="for-mac" if="on.mac">
    <property name="image" value="lapwing.app"/>
    <property name="app" value="Contents/app"/>
    <!-- The Finder learns of the file type from the Info.plist, which is written with the image. -->
    <property name="image.options" value="--java-options -XstartOnFirstThread --file-associations ../../native/project.properties"/>
    <property name="package.options" value="--type dmg"/>
    <!-- macOS takes no version that begins with 0. -->
    <property name="native.version" value="1${version}"/>
  </target>

  <target name="native" depends="for-windows,for-mac">
    <!-- Linux, unless a target above has set these. -->
    <property name="image" value="lapwing"/>
    <property name="app" value="lib/app"/>
    <property name="image.options" value=""/>
    <property name="package.options"
        value="--type deb --linux-shortcut --linux-package-deps libgtk-3-0 --linux-app-category science --linux-deb-maintainer lapwing@invalid"/>
    <property name="native.version" value="${version}"/>

    <!-- All of Java SE, which plug-ins may count on, and none of the JDK's tools. -->
    <condition property="random" value="" else=",jdk.random"><javaversion atleast="23"/></condition>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.se,jdk.charsets,jdk.unsupported,jdk.xml.dom,jdk.zipfs${random}"/>
      <arg line="--strip-debug --no-header-files --no-man-pages --generate-cds-archive --output"/>
      <arg file="${work}/runtime"/>
    </exec>

    <!-- jpackage puts every jar that it is given on the class path, so the bundles are added afterwards. -->
    <copy todir="${work}/boot"><fileset dir="${work}/${this.platform}" includes="lib/*.jar"/></copy>
    <exec executable="${java.home}/bin/jpackage" dir="${work}" failonerror="true">
      <arg line="--type app-image --name lapwing --app-version ${native.version} --dest image --runtime-image runtime"/>
      <arg line="--input boot --main-jar lib/launcher.jar ${image.options}"/>
      <arg line="--java-options --enable-native-access=ALL-UNNAMED --java-options -XX:MaxRAMPercentage=50"/>
      <!-- For a quick start of the workbench, as in the start scripts. -->
      <arg line="--java-options -XX:Tier4InvocationThreshold=100000 --java-options -XX:Tier4CompileThreshold=300000"/>
      <arg line="--java-options -XX:Tier4BackEdgeThreshold=400000 --java-options -Djdk.reflect.useNativeAccessorOnly=true"/>
    </exec>
    <copy todir="${work}/image/${image}/${app}"><fileset dir="${work}/${this.platform}"/></copy>
    <chmod file="${work}/image/${image}/${app}/lapwing" perm="755"/>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="${package.options} --name lapwing --app-version ${native.version} --vendor Lapwing"/>
      <arg line="--description 'Design of adhesively bonded joints'"/>
      <arg line="--resource-dir native --file-associations native/project.properties --license-file ../../LICENSE"/>
      <arg value="--app-image"/>
      <arg file="${work}/image/${image}"/>
      <arg value="--dest"/>
      <arg file="${out}"/>
    </exec>
  </target>
</project>
